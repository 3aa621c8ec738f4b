import {Gunzip} from 'fflate';
import {FileError} from '../file-error.js';
import {checkLimit, checkUnpackedSize} from '../limits.js';
import {extendCrc} from './crc.js';

/** A piece unpacks to a thousand times its size at most, so the limit is met in time. */
const PIECE_BYTES = 32_768;
const TRAILER_BYTES = 8;
const SMALLEST_BYTES = 20;
const DAMAGED = 'the gzip archive is damaged. Was it cut short?';

function gunzip(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: Uint8Array[] = [];
  let length = 0;
  let crc = 0;
  let memberStart = 0;
  const endsMember = (end: number): boolean =>
    view.getInt32(end - TRAILER_BYTES, true) === crc &&
    view.getUint32(end - TRAILER_BYTES / 2, true) === length - memberStart;
  const stream = new Gunzip(piece => {
    checkUnpackedSize((length += piece.length));
    crc = extendCrc(crc, piece);
    pieces.push(piece);
  });
  stream.onmember = end => {
    if (!endsMember(end)) throw new FileError(DAMAGED);
    [crc, memberStart] = [0, length];
  };
  // Tapes and block devices pad with zeros, and the last trailer may end in some of its own.
  const filled = bytes.findLastIndex(byte => byte !== 0) + 1;
  const ends = Array.from({length: TRAILER_BYTES + 2}, (_, zeros) => filled + zeros);
  try {
    for (let start = 0; start < filled; start += PIECE_BYTES)
      stream.push(bytes.subarray(start, Math.min(start + PIECE_BYTES, filled)));
    if (
      !ends.some(end => end >= SMALLEST_BYTES && end <= bytes.length && endsMember(end))
    )
      throw new FileError(DAMAGED);
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(DAMAGED);
  }

  const whole = new Uint8Array(length);
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** The bytes themselves, unless they are gzipped. */
export function unpack(bytes: Uint8Array): Uint8Array {
  checkLimit('megabyte', bytes.length / 1e6);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes) : bytes;
}
