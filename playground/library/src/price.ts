export interface Price {
  cents: number;
  currency: string;
}
