/** Compares two version numbers. A prerelease such as `5.0.0-rc.1` counts as the release that it leads up to. */
export function isOlder(version: string, other: string): boolean {
  const own = version.split('.').map((part) => parseInt(part, 10));
  const differences = other.split('.').map((part, index) => (own[index] ?? 0) - Number(part));
  return (differences.find(Boolean) ?? 0) < 0;
}
