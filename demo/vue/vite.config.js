import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'zk-mount';

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
