import {Gunzip} from 'fflate';
import {FileError} from '../file-error.js';
import {checkLimit, checkUnpackedSize} from '../limits.js';
import {extendCrc} from './crc.js';

/** A piece unpacks to a thousand times its size at most, so the limit is met in time. */
const PIECE_BYTES = 32_768;
const TRAILER_BYTES = 8;
const DAMAGED = 'the gzip archive is damaged. Was it cut short?';

function gunzip(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: Uint8Array[] = [];
  let length = 0;
  let crc = 0;
  const endMember = (end: number): void => {
    if (view.getInt32(end - TRAILER_BYTES, true) !== crc) throw new FileError(DAMAGED);
    crc = 0;
  };
  const stream = new Gunzip(piece => {
    checkUnpackedSize((length += piece.length));
    crc = extendCrc(crc, piece);
    pieces.push(piece);
  });
  stream.onmember = endMember;
  try {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const end = start + PIECE_BYTES;
      stream.push(bytes.subarray(start, end), end >= bytes.length);
    }
    endMember(bytes.length);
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
