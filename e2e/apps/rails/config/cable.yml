test:
  adapter: async
