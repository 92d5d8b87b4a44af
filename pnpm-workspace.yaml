packages:
  - packages/*
  - examples/*
  - bench
  - tools/package-check
ignoredBuiltDependencies:
  - esbuild
# The packages name one another by version, so that they also pack with npm.
linkWorkspacePackages: true
confirmModulesPurge: false
