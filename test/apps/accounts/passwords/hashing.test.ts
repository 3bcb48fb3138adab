import * as argon2 from '@node-rs/argon2';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { djangoHashProblem } from '../../../../src/apps/accounts/passwords/django-hashes.ts';
import {
  hashPassword,
  MAX_PASSWORD_LENGTH,
  verifyPassword,
} from '../../../../src/apps/accounts/passwords/hashing.ts';

// The real functions still run; they are only counted.
vi.mock('@node-rs/argon2', async (original) => {
  const real = await original<typeof argon2>();
  return { ...real, hash: vi.fn(real.hash), verify: vi.fn(real.verify) };
});
beforeEach(() => {
  vi.clearAllMocks();
});

const PASSWORD = 'correct horse – bättery 🔋';
const REFUSED = { valid: false, outdated: false };

// Written by Django 3.2, and scrypt by 5.2. The two argon2i ones are argon2-cffi's, which Django accepts.
const DJANGO = {
  pbkdf2_sha256:
    'pbkdf2_sha256$260000$KjCsgy4kJrfx0XJF3nl8Ao$zIKXOj32j7vJfGlEPUvdJgWow+WvyHsDp9bdh5Bbvic=',
  pbkdf2_sha1: 'pbkdf2_sha1$10000$5eCTiGCRTvjeSKbGbIN78R$FK0j13pKqEkWdaCdd9zt8LpxcfQ=',
  argon2:
    'argon2$argon2id$v=19$m=102400,t=2,p=8$cTFoZ3F2UFY5OGJvdkhYNlh3T1cyMQ$Aa90zWFrGf2tc43jWx5/+Q',
  argon2i: 'argon2$argon2i$v=19$m=512,t=2,p=2$c2FsdHNhbHRzYWx0$vvdaTqEv7c0TGdyI07sKnQ',
  unversionedArgon2i: 'argon2$argon2i$m=512,t=2,p=2$c2FsdHNhbHRzYWx0$cy1vpgIvMwlahpECD43JJQ',
  bcrypt_sha256: 'bcrypt_sha256$$2b$06$9Ja67XYPvEUSBiN8h2EYhOX8e3lnX0qfzjF1mNJSvLMTVkiMztLia',
  bcrypt: 'bcrypt$$2b$06$ZZvrBVMxApuhVtOH2OEPb.9lZEZuE2lMfoGO5hMTANDNQvV807fm.',
  scrypt:
    'scrypt$16384$XAOCQ4u1Adc3Sig2YRD2u8$8$5$xovpQLEnqFaal8s5B48K5Wgc4f98UlsPedRX1KsInBLYFuKCIvMI4XXkYKYmj5/IUpkPIIdCVbaQp++dxXy0lA==',
  sha1: 'sha1$VB5Ph9n7BNBdJQk9LUFo23$1667e314d68ab20d2a4f3d220b8833f2b6bcb61f',
  md5: 'md5$SABA9S3FYS27iEJIXoMxNT$4ea1eadad79c1c51c535059d9a86badb',
};

describe('our own hashes', () => {
  it('are salted argon2id, and match their password only', async () => {
    const stored = await hashPassword(PASSWORD);
    expect(stored).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    expect(await hashPassword(PASSWORD)).not.toBe(stored);
    expect(await verifyPassword(stored, PASSWORD)).toEqual({ valid: true, outdated: false });
    expect(await verifyPassword(stored, `${PASSWORD} `)).toEqual(REFUSED);
  });

  it('match however the keyboard composed an accent', async () => {
    const stored = await hashPassword('caf\u00e9 au lait');
    expect((await verifyPassword(stored, 'cafe\u0301 au lait')).valid).toBe(true);
  });

  it('are outdated when made at another cost', async () => {
    const stored = await argon2.hash(PASSWORD, { memoryCost: 64 });
    expect(await verifyPassword(stored, PASSWORD)).toEqual({ valid: true, outdated: true });
  });

  it('match nothing once damaged', async () => {
    const stored = await hashPassword(PASSWORD);
    for (const length of [33, 40, 54, 60]) {
      expect(await verifyPassword(stored.slice(0, length), PASSWORD)).toEqual(REFUSED);
    }
  });

  it('refuse a huge password before hashing it', async () => {
    const longest = '🔋'.repeat(MAX_PASSWORD_LENGTH);
    const stored = await hashPassword(longest);
    vi.clearAllMocks();
    await expect(hashPassword('x'.repeat(MAX_PASSWORD_LENGTH + 1))).rejects.toThrow('at most 1024');
    expect(await verifyPassword(stored, `${longest}x`)).toEqual(REFUSED);
    expect(argon2.hash).not.toHaveBeenCalled();
    expect(argon2.verify).not.toHaveBeenCalled();
  });

  it.each([null, '', '!unusable', 'crypt$$ab', DJANGO.md5])(
    'set the least that checking %j costs',
    async (stored) => {
      expect(await verifyPassword(stored, '')).toEqual(REFUSED);
      expect(argon2.hash).toHaveBeenCalledOnce();
    },
  );
});

describe("Django's hashes", () => {
  it.each(Object.entries(DJANGO))('%s matches its password only', async (_, stored) => {
    expect(djangoHashProblem(stored)).toBeNull();
    expect(await verifyPassword(stored, PASSWORD)).toEqual({ valid: true, outdated: true });
    expect(await verifyPassword(stored, `${PASSWORD}!`)).toEqual(REFUSED);
  });

  it('reads 72 bytes of a bcrypt password and all of a bcrypt_sha256 one, as Django does', async () => {
    const long = 'long '.repeat(20);
    const plain = 'bcrypt$$2b$04$OWZWmDxJLIJStUDBYJNqFOyKTKCHbCEwNcBDfUTWdiyTddtzMB1lu';
    const digested = 'bcrypt_sha256$$2b$04$.LEjRofrCQhcv26sa/UiB.5k1b.fIH11tZACaIOOe2lvVZ5qByiDW';
    expect((await verifyPassword(plain, long)).valid).toBe(true);
    expect((await verifyPassword(digested, long)).valid).toBe(true);
    expect((await verifyPassword(digested, `${long}x`)).valid).toBe(false);
  });

  it('takes the password as typed, as Django does', async () => {
    const stored = 'md5$eXaGU4hlQHWEE3m9RkLxfv$6cf89929130c41e06210ae1d0de61214';
    expect((await verifyPassword(stored, 'cafe\u0301 au lait')).valid).toBe(true);
  });

  it.each([
    ['unusable', ''],
    ['unusable', `!${DJANGO.md5}`],
    ['unknown_algorithm', PASSWORD],
    ['unknown_algorithm', 'constructor$1$2'],
    ['unknown_algorithm', 'md5$$4ea1eadad79c1c51c535059d9a86badb'],
    ['malformed', DJANGO.pbkdf2_sha256.slice(0, -10)],
    ['malformed', DJANGO.pbkdf2_sha256.replace('260000', '0')],
    ['malformed', DJANGO.scrypt.replace('16384', '16383')],
    ['malformed', DJANGO.bcrypt.slice(0, -1)],
    ['malformed', DJANGO.argon2.slice(0, 30)],
    ['malformed', DJANGO.argon2.slice(0, DJANGO.argon2.lastIndexOf('$'))],
    ['malformed', DJANGO.argon2.replace('m=102400', 'm=1')],
    ['malformed', DJANGO.sha1.slice(0, -2)],
    ['too_costly', DJANGO.pbkdf2_sha256.replace('260000', '2000000000')],
    ['too_costly', DJANGO.argon2.replace('m=102400', 'm=4000000')],
    ['too_costly', DJANGO.argon2.replace('t=2', 't=5000')],
    ['too_costly', DJANGO.bcrypt.replace('$06$', '$31$')],
    ['too_costly', DJANGO.scrypt.replace('16384', '1073741824')],
    ['too_costly', DJANGO.scrypt.replace('$8$5$', '$8$5000$')],
  ])('is %s, and matches nothing: %s', async (problem, stored) => {
    expect(djangoHashProblem(stored)).toBe(problem);
    expect(await verifyPassword(stored, PASSWORD)).toEqual(REFUSED);
  });
});
