/** The costs that are set, in bits. The fit does not see them, so it cannot undo them. */
export const SET: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  // No likelihoods: a false second diagnostic does more harm than a wrong guess, and a token that is dropped more than
  // one that is put in beside it.
  caution: {
    "a second diagnostic": 2,
    "drops a look-alike": 4,
    "drops a value": 1.5,
    "makes an empty string of a closing quote": 4,
    "drops an operator": 2,
    "drops the quote or the backslash of a string": 4,
    "drops a line that is only indented wrongly": 5,
    "takes a comment into a string": 4,
    "makes an operator of what is like the punctuation that is due": 2,
    "makes a value punctuation": 3,
  },
  // People's mistakes come from finished programs. In an editor, lines stop short all the time.
  "unfinished line": { "cut back": 4, finished: -5 },
  // Text whose shape says what it is, and of which there are too few cases to fit.
  shape: {
    "a known mistake, so no other": 3,
    "a number glued to a word": -8,
    "a quotation": -6,
    "double backslashes": -2,
    "exchange closing quote": -2,
    "quote a code": -3,
    "quotes round nothing but space": 4,
  },
  // Where a text is indented with care, one line has slipped, and the others are where they belong.
  "regular text": { "odd lines": 4, "more lines move": 3, "one line moves": -6 },
  phrase: {
    mend: -18,
    insert: -11,
    replace: -11,
    delete: -10,
    "one more": 4,
    misfit: 2,
    "fails again": 5,
    "further back": 4,
  },
};
