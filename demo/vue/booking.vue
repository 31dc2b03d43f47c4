<script setup>
import { ref } from 'vue';

const guest = ref('');
const isBooked = ref(false);
</script>

<template>
  <p v-if="isBooked" role="status">
    Booked for {{ guest }}. <button @click="isBooked = false">Change</button>
  </p>
  <zk-mount
    v-else
    :json="{
      widget: 'vlayout',
      children: [
        { widget: 'label', value: 'Guest', for: 'guest' },
        { widget: 'textbox', id: 'guest', value: guest, instant: true },
        { widget: 'label', value: 'Arrival', for: 'arrival' },
        { widget: 'datebox', id: 'arrival', lenient: false },
        { widget: 'button', id: 'book', label: 'Book', disabled: !guest },
      ],
    }"
    @zk-change="({ detail }) => detail.id === 'guest' && (guest = detail.data.value)"
    @zk-click="({ detail }) => detail.id === 'book' && (isBooked = true)"
  />
</template>
