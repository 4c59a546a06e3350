<template>
  <div class="vibe-grid"><slot /></div>
</template>
