import { registerContainerLoading } from "./acl01.js";
import { registerConventionalLoading } from "./acl02.js";
import { recallLoadingData } from "./acl11.js";
import { recallHouseLoadingData } from "./acl12.js";
import { listLoadingData } from "./iac.js";
import { showLoadingData } from "./ial.js";

export const loadingData = [
  registerContainerLoading,
  registerConventionalLoading,
  recallLoadingData,
  recallHouseLoadingData,
  showLoadingData,
  listLoadingData,
];
