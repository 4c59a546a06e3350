import vue from '@vitejs/plugin-vue'

export default { plugins: [vue()], build: { rolldownOptions: { input: ['index.html', 'vibe-3.html'] } } }
