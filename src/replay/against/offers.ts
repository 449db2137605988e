import { stringify } from "yaml";
import { againstText } from "../../language/catalogue/against.js";
import { type Text, verbatim } from "../../language/text.js";

type Settings = Record<string, unknown>;

/** The overlay lines and stubs that would close the differences. The first offer for a setting stands. */
export class Offers {
  readonly #files = new Map<string, Settings>();
  readonly #stubs = new Map<string, object>();

  overlay(folder: "procedures" | "outputs", code: string, { rules, ...settings }: Settings): void {
    const file = `${folder}/${code}.yaml`;
    const known = this.#files.get(file) ?? {};
    const allRules = rules ? { rules: { ...rules, ...(known.rules as Settings) } } : {};
    this.#files.set(file, { code, ...settings, ...known, ...allRules });
  }

  stub(stub: { readonly procedure: string; readonly match?: object | undefined }): void {
    const matched = JSON.stringify([stub.procedure, stub.match]);
    if (!this.#stubs.has(matched)) this.#stubs.set(matched, stub);
  }

  /** As YAML, each part under a comment that says where it goes. */
  lines(): Text[] {
    const part = (heading: Text, data: object): Text[] => [
      verbatim(""),
      heading,
      ...stringify(data, { lineWidth: 0 }).trimEnd().split("\n").map(verbatim),
    ];
    // The first stub that matches answers, so those that match anything go last.
    const stubs = [...this.#stubs.values()].sort((one, other) => Number("match" in other) - Number("match" in one));
    return [
      ...[...this.#files].flatMap(([file, settings]) => part(againstText.forLayouts(file), settings)),
      ...(stubs.length > 0 ? part(againstText.forRegistry, { stubs }) : []),
    ];
  }
}
