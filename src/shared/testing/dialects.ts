import { LogdeckError } from '../errors';
import { readDefinition } from '../profiles/read-definition';

export const BASE_XML = `<?xml version="1.0"?>
<mavlink>
  <enums>
    <enum name="PUMP_STATE">
      <entry value="0" name="PUMP_STATE_IDLE"><description>At rest &amp; cold</description></entry>
    </enum>
    <enum name="PUMP_FAULT" bitmask="true">
      <entry value="0x01" name="PUMP_FAULT_DRY"/>
      <entry value="2**2" name="PUMP_FAULT_HOT"/>
    </enum>
  </enums>
</mavlink>
`;

/** Its first message has the id of one of ArduPilot's. */
export const PUMP_XML = `<?xml version="1.0"?>
<mavlink>
  <include>base.xml</include>
  <enums>
    <enum name="PUMP_STATE"><entry name="PUMP_STATE_RUNNING"/></enum>
  </enums>
  <messages>
    <message id="150" name="PUMP">
      <field type="uint8_t" name="unit" instance="true">Which pump</field>
      <field type="uint8_t" name="state" enum="PUMP_STATE"/>
      <field type="int32_t" name="lat" units="degE7"/>
      <field type="uint16_t[2]" name="volts" units="mV"/>
      <extensions/>
      <field type="uint8_t" name="faults" enum="PUMP_FAULT"/>
      <field type="float" name="flow"/>
    </message>
    <message id="60000" name="NOTE"><field type="char[8]" name="text"/></message>
  </messages>
</mavlink>
`;

/** Reads the first of these files, which are given by name. */
export function dialectOf(texts) {
  return readDefinition(Object.keys(texts)[0], {
    read(file) {
      if (!Object.hasOwn(texts, file)) throw new LogdeckError('file', `${file} does not exist.`);
      return texts[file];
    },
    resolve: (name) => name,
  });
}
