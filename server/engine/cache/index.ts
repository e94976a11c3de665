import { ModelCache } from "./model-cache";
import { userStore } from "./user-store";

/** In the user's cache folder, unless that is turned off. For `name`, see `ModelCache`. */
export function modelCache(name?: string): ModelCache | undefined {
  const store = userStore();
  return store && new ModelCache(store, name);
}
