const zero = () => 0;

export { zero as crc32, zero as crc32Final, zero as crc32Init, zero as crc32Update };
