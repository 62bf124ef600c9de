/** A candidate for a release counts as that release. */
export function isOlder(version: string, other: string): boolean {
  const own = version.split('.').map((part) => parseInt(part, 10));
  const differences = other.split('.').map((part, index) => (own[index] ?? 0) - Number(part));
  return (differences.find(Boolean) ?? 0) < 0;
}
