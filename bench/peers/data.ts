export type Row = Record<string, string | number>;
export interface Data {
  [field: string]: string | Row[];
  rows: Row[];
}

/** Each `serial` gives other values. */
export function dataOf(rowCount: number, serial: number): Data {
  return {
    company: 'Harrow & Finch',
    companyStreet: '4 Mill Lane',
    companyTown: 'Ludlow',
    title: serial % 2 === 0 ? 'Ms' : 'Mr',
    firstName: `Robin ${serial}`,
    lastName: 'Müller',
    street: `${serial + 1} Orchard Row`,
    postcode: `SY${serial % 25} 1AB`,
    town: 'Shrewsbury',
    country: 'United Kingdom',
    date: `${(serial % 28) + 1} May 2026`,
    order: `A-${1000 + serial}`,
    customer: `C-${serial * 13}`,
    greeting: `Robin ${serial}`,
    shipping: 'Monday',
    carrier: 'Swift Parcels',
    total: `£${serial * 3}.50`,
    due: '30 June 2026',
    clerk: 'J. Okafor',
    phone: 'extension 214',
    rows: Array.from({ length: rowCount }, (_row, position) => {
      const index = position + serial;
      return {
        number: position + 1,
        article: `Nuts & bolts, size ${(index * 7919) % 1000}`,
        store: ['North', 'Central', 'Coast'][index % 3] ?? '',
        count: (index % 97) + 1,
        price: (((index * 37) % 10_000) + 1) / 100,
      };
    }),
  };
}
