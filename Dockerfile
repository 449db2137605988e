FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
# better-sqlite3 13 ships its binaries, so no install script has to run.
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
COPY --from=build /app/layouts /app/layouts
COPY --from=build /app/samples /app/samples
COPY --from=build /app/schemas /app/schemas
COPY --from=build /app/fixtures /app/fixtures
# Any --user may write the database's volume.
RUN mkdir /work && chown node /work && mkdir -m 1777 /data
# SQLite's write-ahead log can be damaged on a bind mount, so the database stays out of the spool.
ENV NACCS_DB=/data/naccs.db
USER node
WORKDIR /work
VOLUME /work /data
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
