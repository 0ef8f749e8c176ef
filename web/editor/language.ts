// Colours for gringo's language. Only the grounder says what is an error.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

interface State {
  /** Block comments nest. */
  comments: number;
}

const tokens: [RegExp, string | null][] = [
  [/^%.*/, "comment"],
  [/^"(?:[^"\\]|\\.)*"?/, "string"],
  [/^(?:#[a-z]+\+?|not(?![\w']))/, "keyword"],
  [/^[_']*[a-z][\w']*/, null],
  [/^(?:[_']*[A-Z][\w']*|_)/, "variableName"],
  [/^(?:0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)/, "number"],
  [/^:[-~]/, "keyword"],
];

function skipComment(stream: StringStream, state: State): string {
  while (state.comments > 0 && !stream.eol()) {
    if (stream.match("%*")) ++state.comments;
    else if (stream.match("*%")) --state.comments;
    else stream.next();
  }
  return "comment";
}

function token(stream: StringStream, state: State): string | null {
  if (state.comments === 0 && stream.match("%*")) state.comments = 1;
  if (state.comments > 0) return skipComment(stream, state);
  for (const [pattern, style] of tokens) if (stream.match(pattern)) return style;
  stream.next();
  return null;
}

export const asp: Extension = [
  StreamLanguage.define<State>({
    name: "asp",
    startState: () => ({ comments: 0 }),
    token,
    languageData: { commentTokens: { line: "%", block: { open: "%*", close: "*%" } } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: "asp-comment" },
      { tag: tags.keyword, class: "asp-keyword" },
      { tag: tags.variableName, class: "asp-variable" },
      { tag: [tags.number, tags.string], class: "asp-value" },
    ]),
  ),
];
