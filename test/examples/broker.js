// A real MQTT broker on a free loopback port.
const { once } = require('node:events');
const net = require('node:net');
const { promisify } = require('node:util');
const { eventually } = require('../support/eventually');

async function startBroker() {
  const { Aedes } = await import('aedes');
  const aedes = await Aedes.createBroker();
  const server = net.createServer(aedes.handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const topics = [];
  aedes.on('subscribe', (subscriptions) => topics.push(...subscriptions.map(({ topic }) => topic)));
  return {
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
