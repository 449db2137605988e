# The full image has the compiler that better-sqlite3 needs where it finds no prebuilt binary.
FROM node:20-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
COPY --from=build /app/layouts /app/layouts
COPY --from=build /app/schemas /app/schemas
COPY --from=build /app/fixtures /app/fixtures
RUN mkdir /work && chown node /work
USER node
WORKDIR /work
VOLUME /work
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
