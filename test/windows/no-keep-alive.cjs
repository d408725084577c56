// Wine 8 lacks the TCP keep-alive options, and fails every connection that asks for them.
const net = require('node:net');

const { connect } = net;
net.connect = (options, ...rest) => connect({ ...options, keepAlive: false }, ...rest);
net.Socket.prototype.setKeepAlive = function () {
  return this;
};
