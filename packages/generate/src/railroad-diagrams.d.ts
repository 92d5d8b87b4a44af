/** The part of railroad-diagrams that is used. It comes with no types. */
declare module "railroad-diagrams" {
  export interface Track {
    width: number;
    readonly attrs: Record<string, string | number>;
    toString(): string;
  }

  const railroad: {
    Diagram(item: Track): Track;
    Sequence(...items: Track[]): Track;
    Choice(straight: number, ...items: Track[]): Track;
    Optional(item: Track): Track;
    OneOrMore(item: Track, between?: Track): Track;
    Terminal(text: string): Track;
    NonTerminal(text: string): Track;
    Comment(text: string): Track;
    Skip(): Track;
  };
  export default railroad;
}
