/** Adds a text to a hash of 32 bits. */
export function hashOf(text: string, seed = 1): number {
  let hash = seed ^ text.length;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(index), 0x5bd1e995);
  return hash;
}
