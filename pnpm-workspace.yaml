packages:
  - packages/*
  - examples/*
  - bench
  - tools/*
ignoredBuiltDependencies:
  - esbuild
