import { KnowledgeCache } from "./knowledge-cache";
import { userStore } from "./user-store";

/** In the user's cache folder, unless that is turned off. For `name`, see `KnowledgeCache`. */
export function knowledgeCache(name?: string): KnowledgeCache | undefined {
  const store = userStore();
  return store && new KnowledgeCache(store, name);
}
