import { declaredOutputs, declaredRules, itemIdsOf, sharedRules } from "../../src/inspection/declarations.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { scenarioPaths } from "./produced.js";

/** Every result code and output that the layouts declare, and every scenario, which needs assertions of its own. */
function declarations(layouts, only?: string[]) {
  const procedures = layouts.allProcedures().filter(({ code }) => !only || only.includes(code));
  return [
    ...(only ? [] : [...scenarioPaths(layouts), ...sharedRules(layouts).map(({ code }) => code)]),
    ...procedures.flatMap((layout) => [
      ...declaredRules(layouts, layout).map((rule) => `${layout.code} ${rule.code} ${itemIdsOf(rule)[0]}`),
      // Each procedure sends a layout under one of its codes, and some procedure under each of them.
      ...declaredOutputs(layout).flatMap(({ layout: { code, outputCode } }) => [`${layout.code} ${code}`, outputCode]),
    ]),
  ];
}

/**
 * Fails a full run unless passing tests have read every declared result code and output off the wire.
 * In a partial run, `GATE=MFR,MFA` holds just those procedures to it.
 */
export class CoverageGate {
  vitest;

  onInit(vitest) {
    this.vitest = vitest;
  }

  async onTestRunEnd(modules) {
    const only = process.env.GATE?.split(",");
    const all = await this.vitest.globTestSpecifications();
    const isFullRun = modules.length >= all.length && !this.vitest.config.testNamePattern;
    if (!isFullRun && !only) return;

    const passed = modules.flatMap((module) => [...module.children.allTests("passed")]);
    const seen = new Set(passed.flatMap((test) => test.meta().produced ?? []));
    const declared = new Set(declarations(new Layouts(), only));
    const missing = [...declared].filter((declaration) => !seen.has(declaration));
    console.log(
      `Result codes, outputs and scenarios produced by tests: ${declared.size - missing.length} of ${declared.size}`,
    );
    if (missing.length === 0) return;
    console.error(`No passing test produced:\n${missing.map((name) => `  ${name}`).join("\n")}`);
    process.exitCode = 1;
  }
}
