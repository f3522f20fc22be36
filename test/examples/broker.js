// A real MQTT broker on a free loopback port.
const { once } = require('node:events');
const net = require('node:net');
const { promisify } = require('node:util');
const { eventually } = require('../support/eventually');

/** With the `port` of one that has stopped, it is that broker after a restart, with nothing retained. */
async function startBroker(port = 0) {
  const { Aedes } = await import('aedes');
  const aedes = await Aedes.createBroker();
  const server = net.createServer(aedes.handle).listen(port, '127.0.0.1');
  await once(server, 'listening');
  const topics = [];
  aedes.on('subscribe', (subscriptions) => topics.push(...subscriptions.map(({ topic }) => topic)));
  const messages = [];
  aedes.on('publish', ({ topic, payload, retain }, client) => {
    if (client) messages.push({ topic, payload: payload.toString(), retain });
  });
  return {
    /** What its clients have published. */
    messages,
    port: server.address().port,
    publish: (topic, payload, retain = false) => promisify(aedes.publish.bind(aedes))({ topic, payload, retain }),
    /** What is published before this would reach nobody. */
    subscribed: (count) =>
      eventually(() => {
        if (topics.length < count) throw new Error(`only these are subscribed: ${topics.join(', ')}`);
        return topics.toSorted();
      }),
    async stop() {
      await promisify(aedes.close.bind(aedes))();
      await promisify(server.close.bind(server))();
    },
  };
}

module.exports = { startBroker };
