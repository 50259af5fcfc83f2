import { sha256 } from '@noble/hashes/sha2.js';
import { hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';

// Finds the number behind an ALTCHA challenge. The browser's own digest is slower at this, and missing over plain HTTP.
onmessage = ({ data }: MessageEvent<{ salt: string; challenge: string }>) => {
  const wanted = hexToBytes(data.challenge);
  let number = 0;
  while (!sha256(utf8ToBytes(`${data.salt}${number}`)).every((byte, at) => byte === wanted[at])) number++;
  postMessage(number);
};
