import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import { type Config, Refusal } from '../../src/index.ts';

export function jwtFrom(issuer: string, audience: string): Config['authenticate'] {
  const keys = createRemoteJWKSet(new URL('.well-known/jwks.json', issuer));
  const expected = { issuer, audience, algorithms: ['RS256', 'ES256'], requiredClaims: ['exp'] };

  return async ({ token }) => {
    // Gatewright's own tokens have no dots.
    if (!token?.includes('.')) return undefined;
    const { payload } = await jwtVerify(token, keys, expected).catch((error: unknown) => {
      // A provider that is down is our trouble, and must not log the caller out.
      if (
        !(error instanceof errors.JOSEError) ||
        error.code === 'ERR_JOSE_GENERIC' ||
        error.code === 'ERR_JWKS_TIMEOUT'
      )
        throw error;
      throw new Refusal('UNAUTHENTICATED', 'This token is not valid. Log in again.');
    });
    if (typeof payload.email !== 'string' || payload.email_verified !== true)
      throw new Refusal('UNAUTHENTICATED', 'Verify your address with the provider first.');
    return { email: payload.email, createWith: {} };
  };
}
