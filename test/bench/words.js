const WORDS =
  `account address amount archive balance basket billing budget campaign carrier catalog channel comment contact
  contract coupon currency customer delivery discount document estimate expense export history invoice ledger licence
  member message order partner payment period product project quote receipt refund region report review schedule
  shipment status stock subscription supplier ticket total transfer vendor voucher warehouse`.split(/\s+/);

/** The same words for the same seed. */
export function wordsFrom(seed) {
  let state = seed * 7919 + 1;
  const word = () => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length];
  return (count = 1) => Array.from({ length: count }, word).join(' ');
}
