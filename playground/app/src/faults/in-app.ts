interface Customer {
  name: string;
  address?: { city: string };
}

export function shippingLabel(customer: Customer): string {
  if (customer.address === undefined) {
    throw new Error(`${customer.name} has no address`);
  }
  return `${customer.name}, ${customer.address.city}`;
}

export function inApp(): string[] {
  const customers: Customer[] = [{ name: 'Order 17', address: { city: 'Lyon' } }, { name: 'Order 18' }];
  return customers.map(shippingLabel);
}
