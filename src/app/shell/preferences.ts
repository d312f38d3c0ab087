const inMemory = new Map<string, string>();

/** `localStorage`, or this tab's memory where the browser refuses it. */
export const preferences: Pick<Storage, 'getItem' | 'setItem'> = {
  getItem(key) {
    try {
      return inMemory.get(key) ?? localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  setItem(key, value) {
    try {
      localStorage.setItem(key, value);
    } catch {
      inMemory.set(key, value);
    }
  },
};
