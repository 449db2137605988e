import { Composer, type CST, type Document, isScalar, Lexer, type LineCounter, Parser } from "yaml";
import { syntaxCause } from "../language/catalogue/causes.js";
import { yamlText } from "../language/catalogue/yaml.js";
import { sentences, type Text } from "../language/text.js";

/** The parser takes some seconds and much memory for this many. A line such as `  key: value` has seven. */
const MAX_TOKENS = 1_000_000;
export const MAX_DEPTH = 50;
export const TOO_DEEP = yamlText.tooDeep(MAX_DEPTH);

/** Ends the reading with a problem at an offset of the text. */
export type Refuse = (offset: number, problem: Text) => never;

/** Slips that the parser describes in terms of its own. */
const HINTS: readonly [sign: RegExp, hint: Text][] = [
  [/^[ \t]*[\u00a0\u3000]|(?::|^ *-)[\u00a0\u3000]/m, yamlText.wideSpace],
  [/^[ \t-]*\w+：/m, yamlText.wideColon],
  [/^```/m, yamlText.fence],
  [/^[ \t]*\/[/*]/m, yamlText.comment],
];

/** The likely causes of an error in a text, each with the line that shows it. */
export function hintsFor(text: string): Text {
  const hints = HINTS.map(([sign, hint]) => {
    const at = text.search(sign);
    return at >= 0 && yamlText.seeLine(hint, text.slice(0, at).split("\n").length);
  });
  return sentences(...hints);
}

/** The one document of a YAML or JSON text, with every scalar as text. Its aliases are not yet resolved. */
export function parseSyntax(text: string, lineCounter: LineCounter, refuse: Refuse): Document {
  const refuseSyntax: Refuse = (offset, problem) => {
    return refuse(offset, sentences(yamlText.notYaml(problem), hintsFor(text)));
  };
  lineCounter.addNewLine(0);
  if (text.includes("\0")) refuse(0, yamlText.notText);

  const tokens = tokensOf(lexemesOf(text, refuse), new Parser(lineCounter.addNewLine), refuse);
  const [document, second, third] = impatientComposer(refuseSyntax).compose(untilStray(tokens), true, text.length);
  if (!document) return refuse(0, yamlText.empty);
  const [error] = [...document.errors, ...(second?.errors ?? [])];
  if (error) refuseSyntax(error.pos[0], syntaxCause(error.code, error.message));
  if (second && (third || !isEmpty(second))) {
    refuse(second.range[0], yamlText.secondDocument);
  }
  return document;
}

/** Left alone, a composer collects every error, which takes many seconds in a long text that is no YAML at all. */
function impatientComposer(refuse: Refuse): Composer {
  let first: Parameters<Refuse> | undefined;
  const onError = (
    at: number | [number] | { offset: number },
    code: string,
    message: string,
    isWarning = false,
  ): void => {
    if (isWarning) return;
    // The composer catches what is thrown inside a collection, and reports it anew.
    first ??= [typeof at === "number" ? at : Array.isArray(at) ? at[0] : at.offset, syntaxCause(code, message)];
    refuse(...first);
  };
  // It would also compare each key with every other. `plainData` finds doubles in linear time.
  return Object.assign(new Composer({ schema: "failsafe", uniqueKeys: false }), { onError } as object);
}

const isEmpty = ({ contents }: Document): boolean => !contents || (isScalar(contents) && contents.value === "");

/** Splitting is quick, so a text that is too long is refused before the slow work starts. */
function lexemesOf(text: string, refuse: Refuse): string[] {
  const lexemes: string[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    if (lexemes.push(lexeme) > MAX_TOKENS) refuse(0, yamlText.tooManyTokens(MAX_TOKENS));
  }
  return lexemes;
}

function* tokensOf(lexemes: readonly string[], parser: Parser, refuse: Refuse): Generator<CST.Token> {
  let previous = "\n";
  for (const lexeme of lexemes) {
    // Marks and addresses such as `CASE #12` would lose their end without a word.
    if (/^#\d/.test(lexeme) && /[\p{L}\p{N}.:)]$/u.test(previous)) {
      refuse(parser.offset, yamlText.hash);
    }
    if (!/^[ \t]+$/.test(lexeme)) previous = lexeme;
    yield* parser.next(lexeme);
    // Besides the open collections, the stack holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) refuse(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

/** What follows a stray token would only bring more errors. Its text is dropped, since it may be a password. */
function* untilStray(tokens: Iterable<CST.Token>): Generator<CST.Token> {
  for (const token of tokens) {
    if (token.type === "error") return yield { ...token, source: "" };
    yield token;
  }
}
