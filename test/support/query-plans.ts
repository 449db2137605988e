import { Database, IN_MEMORY } from "../../src/store/database/database.js";

const { statement } = Database.prototype;
const planner = new Database(IN_MEMORY);
const [seen, unchecked] = [new Set(), []];

/** They hold only the schema or what is pending, as do the partial indexes. */
const SMALL = [
  ...["faults", "stubs", "spoolDeliveries", "spoolFollowUps", "sqlite_schema"],
  ...planner.statement("SELECT name FROM sqlite_schema WHERE type = 'index' AND sql LIKE '%WHERE%'").pluck().all(),
];

/** From now on, notes each statement that the store prepares. */
export function watchStatements() {
  if (Database.prototype.statement !== statement) return;
  Database.prototype.statement = function (sql) {
    // Copying or clearing a whole database reads it all, and so may a test.
    if (!seen.has(sql) && /src.store.(?!centre.contents)/.test(new Error().stack.split("\n")[2])) unchecked.push(sql);
    seen.add(sql);
    return statement.call(this, sql);
  };
}

/** The steps of a statement's plan that read the whole of a growing table or index. */
export function fullScansIn(sql) {
  const positional = Array.from(sql.matchAll(/\?/g), () => "");
  const named = Object.fromEntries(Array.from(sql.matchAll(/@(\w+)/g), ([, name]) => [name, ""]));
  const plan = statement.call(planner, `EXPLAIN QUERY PLAN ${sql}`).all(positional, named);
  const steps = plan.map(({ detail }) => detail);
  const interim = steps.flatMap((step) => /^(?:MATERIALIZE|CO-ROUTINE) (.+)/.exec(step)?.[1] ?? []);
  const harmless = [...SMALL, ...interim, "VIRTUAL", "CONSTANT"];
  return steps.filter(
    (step) => /^SCAN|AUTOMATIC|ANY\(/.test(step) && !step.split(" ").some((word) => harmless.includes(word)),
  );
}

/** The full scans among the statements that are new since the last call. */
export function newFullScans() {
  return unchecked.splice(0).flatMap((sql) => fullScansIn(sql).map((step) => `${step}: ${sql}`));
}
