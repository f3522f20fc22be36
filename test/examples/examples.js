// The example flows as data.
const fs = require('node:fs');
const path = require('node:path');

const FOLDER = path.resolve(__dirname, '../../examples');

const exampleFiles = () => fs.readdirSync(FOLDER).filter((file) => file.endsWith('.json'));

const readExample = (file) => JSON.parse(fs.readFileSync(path.join(FOLDER, file), 'utf8'));

module.exports = { exampleFiles, readExample };
