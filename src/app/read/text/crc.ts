const CRC_TABLE = Int32Array.from({length: 256}, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** fflate skips an archive's checksums, without which a damaged one may give other edges. */
export function extendCrc(crc: number, bytes: Uint8Array): number {
  let state = ~crc;
  for (let i = 0; i < bytes.length; i++)
    state = CRC_TABLE[(state ^ bytes[i]) & 0xff] ^ (state >>> 8);
  return ~state;
}
