import { useState } from 'react';

export function Booking() {
  const [guest, setGuest] = useState('');
  const [isBooked, setBooked] = useState(false);

  if (isBooked) {
    return (
      <p role="status">
        Booked for {guest}. <button onClick={() => setBooked(false)}>Change</button>
      </p>
    );
  }

  const form = {
    widget: 'vlayout',
    children: [
      { widget: 'label', value: 'Guest', for: 'guest' },
      { widget: 'textbox', id: 'guest', value: guest, instant: true },
      { widget: 'label', value: 'Arrival', for: 'arrival' },
      { widget: 'datebox', id: 'arrival', lenient: false },
      { widget: 'button', id: 'book', label: 'Book', disabled: !guest },
    ],
  };
  return (
    <zk-mount
      json={form}
      onzk-change={({ detail }) => detail.id === 'guest' && setGuest(detail.data.value)}
      onzk-click={({ detail }) => detail.id === 'book' && setBooked(true)}
    />
  );
}
