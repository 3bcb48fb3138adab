/** An address is one account whatever its letter case or surrounding spaces. */
export function normalEmail(email: string): string {
  return email.trim().toLowerCase();
}
