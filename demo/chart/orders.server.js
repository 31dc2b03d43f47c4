const ORDERS = {
  first: { Jan: 120, Feb: 145, Mar: 190, Apr: 170, May: 215, Jun: 240 },
  second: { Jul: 205, Aug: 180, Sep: 260, Oct: 275, Nov: 340, Dec: 390 },
};
const BY_MONTH = new Map(Object.values(ORDERS).flatMap(Object.entries));

export function answer({ events }) {
  return events.map(({ name, id, data }) =>
    name === 'onPick'
      ? ['setAttr', '$detail', 'value', `${data.month}: ${BY_MONTH.get(data.month)} orders`]
      : ['invoke', '$chart', 'plot', id === 'first' ? ORDERS.first : ORDERS.second],
  );
}
