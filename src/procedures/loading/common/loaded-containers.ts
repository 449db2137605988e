import type { LoadedContainer } from "../../../store/loading/loading-lists.js";
import { EMPTY } from "../../common/containers.js";

/** Whether CCL ends its record at this port. A full one that was landed stays with its B/Ls, whose next port may still change. */
export const endsWithLoading = ({ emptyOrFull, kind }: LoadedContainer): boolean =>
  emptyOrFull === EMPTY || kind === "export";
