"""FF1 decryption (NIST SP 800-38G, algorithm 8) for radix 2."""

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes


def cbc_mac(key: bytes, data: bytes) -> bytes:
    return Cipher(algorithms.AES(key), modes.CBC(bytes(16))).encryptor().update(data)[-16:]


def stretch(key: bytes, block: bytes, size: int) -> bytes:
    """The standard's S: the block, then the encryptions of the block xor 1, 2 and so on."""
    start = int.from_bytes(block, "big")
    counters = b"".join((start ^ j).to_bytes(16, "big") for j in range(1, (size + 15) // 16))
    return (block + Cipher(algorithms.AES(key), modes.ECB()).encryptor().update(counters))[:size]


def decrypt(key: bytes, tweak: bytes, bits: int, cipher: int) -> int:
    """Decrypts a natural below 2^bits, whose top bit is the first numeral."""
    u = bits // 2
    v = bits - u
    b = (v + 7) // 8
    d = 4 * ((b + 3) // 4) + 4
    p = bytes([1, 2, 1, 0, 0, 2, 10, u % 256])
    p += bits.to_bytes(4, "big") + len(tweak).to_bytes(4, "big")
    padded_tweak = tweak + bytes((-len(tweak) - b - 1) % 16)

    left, right = divmod(cipher, 1 << v)
    for i in reversed(range(10)):
        q = padded_tweak + bytes([i]) + left.to_bytes(b, "big")
        y = int.from_bytes(stretch(key, cbc_mac(key, p + q), d), "big")
        left, right = (right - y) % (1 << (v if i % 2 else u)), left
    return left << v | right
