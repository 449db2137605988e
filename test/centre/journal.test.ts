import { expect, test, vi } from "vitest";
import { TestCentre } from "../support/test-centre.js";

function centreWithTraffic() {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "TCC");
  centre.accepts("1AAGT", "TCC");
  centre.send("1ACAR", "VBX");
  centre.send("1AAGT", "TCC", {}, { password: "MISTYPED" });
  centre.accepts("1ACAR", "TCC");
  return centre;
}

test.each([
  [{}, [1, 2, 3, 4, 5]],
  [{ after: 1, limit: 2 }, [2, 3]],
  [{ before: 5, limit: 2, newestFirst: true }, [4, 3]],
  [{ sender: "1AAGT" }, [2, 4]],
  [{ procedure: "VBX" }, [3]],
  [{ accepted: false }, [3, 4]],
  [{ resultCode: "S9001" }, [3]],
  [{ sender: "1ACAR", accepted: true, after: 1, procedure: undefined }, [5]],
  [{ sender: "' OR ''='" }, []],
])("the journal lists %j", (query, ids) => {
  const { journal } = centreWithTraffic().centre.store;
  expect(journal.list({ limit: 9, ...query }).map(({ id }) => id)).toEqual(ids);
});

test.each(["sender", "procedure", "accepted", "resultCode"])("an index finds and orders entries by %s", (name) => {
  const { centre, database } = centreWithTraffic();
  const statement = vi.spyOn(database, "statement");
  centre.store.journal.list({ [name]: "1", limit: 1, newestFirst: true });
  const explain = database.statement(`EXPLAIN QUERY PLAN ${statement.mock.calls[0][0]}`);
  const plan = explain.all({ [name]: 1, after: 0, before: 9, limit: 1 }).map(({ detail }) => detail);
  expect(plan).toEqual([expect.stringContaining(`(${name}=? AND id>? AND id<?)`)]);
});
