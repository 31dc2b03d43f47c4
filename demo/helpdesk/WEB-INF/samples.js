const PROBLEMS = [
  ['The invoice shows the wrong tax rate', 'billing'],
  ['Cannot sign in after changing the password', 'account'],
  ['The parcel has not arrived', 'shipping'],
  ['Charged twice for one order', 'billing', 'refund'],
  ['The export stops halfway', 'bug'],
  ['Please change our delivery address', 'shipping', 'account'],
  ['A spare part is missing from the box', 'shipping', 'refund'],
];
const CUSTOMERS = ['Harbour Tools', 'Northside Bakery', 'Alder Print', 'Lakeview Clinic', 'Copper Cycles'];
const COUNT = 64;
const HOUR = 3_600_000;

/** The tickets of a new database, over the last two weeks. */
export function sampleTickets() {
  return Array.from({ length: COUNT }, (_, index) => {
    const [subject, ...tags] = PROBLEMS[(index * 3) % PROBLEMS.length];
    const age = COUNT - index;
    return {
      subject,
      tags,
      customer: CUSTOMERS[index % CUSTOMERS.length],
      description: '',
      status: age > 30 && index % 6 ? 'Solved' : index % 4 ? 'Open' : 'Waiting',
      priority: index % 9 === 0 ? 'Urgent' : index % 5 === 0 ? 'Low' : 'Normal',
      opened: new Date(Date.now() - (age * 5 + 14 * Math.sin(age / 3)) * HOUR).toISOString(),
    };
  });
}
