import { MOVES, THEMES } from "./moves/index.js";
import { WatchedCentre } from "./watched-centre.js";
import { NOTHING_TO_DO, World } from "./world.js";

const MESSAGES = 90;
/** In minutes: within the day, overnight, and past the periods after which records are purged. */
const WAITS = [1, 30, 600, 1440, 1440, 7 * 1440, 35 * 1440];

function nextStep(world, { mainLine, others }) {
  if (world.chance(0.01)) return { wait: world.pick(WAITS) };
  if (!world.isOfficeOpen && world.chance(0.2)) return { wait: world.minutesToMorning };
  const procedure = world.pick(world.chance(0.45) ? mainLine : others);
  try {
    const [user, items, header] = MOVES[procedure](world);
    if (user) return { user, procedure, items, header };
  } catch (error) {
    if (error !== NOTHING_TO_DO) throw error;
  }
  return nextStep(world, { mainLine, others });
}

/** Sends a centre random messages until one breaks an invariant. `onReply` sees each reply. */
export function walk(seed, onReply = () => {}, options = {}) {
  const centre = new WatchedCentre(options);
  const world = new World(seed, centre);
  const theme = THEMES[seed % THEMES.length];
  for (let count = 0; count < MESSAGES && centre.violations.length === 0; count++) {
    world.data = centre.data;
    const step = nextStep(world, theme);
    const reply = centre.take(step);
    if (reply) onReply(step, reply);
  }
  return centre;
}

function replayed(steps) {
  const centre = new WatchedCentre();
  for (const step of steps) if (centre.violations.length === 0) centre.take(step);
  return centre;
}

/** Leaves out every step without which the same violation still comes, and gives the rest to be read. */
export function shortestStory({ history, violations: [violation] }) {
  let steps = history;
  for (let index = steps.length - 2; index >= 0; index--) {
    const fewer = steps.toSpliced(index, 1);
    if (replayed(fewer).violations[0]?.split("\n")[0] === violation.split("\n")[0]) steps = fewer;
  }
  const lines = steps.map(({ wait, user, procedure, items }) =>
    wait ? `${wait} minutes pass` : `${user} ${procedure} ${JSON.stringify(items)}`,
  );
  return [violation, ...lines].join("\n");
}
