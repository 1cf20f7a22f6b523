"""Usage: DESCRIPTORS TYPE SEED COUNT. Prints seeded random messages, each as its hex and its fields."""

import json
import math
import random
import sys

from google.protobuf import descriptor_pb2, descriptor_pool, message_factory
from google.protobuf.descriptor import FieldDescriptor as Field

WIDE = (Field.CPPTYPE_INT64, Field.CPPTYPE_UINT64)


def scalar(field):
    kind = field.cpp_type
    if kind == Field.CPPTYPE_ENUM:
        return random.choice(field.enum_type.values).number
    if kind == Field.CPPTYPE_BOOL:
        return random.random() < 0.5
    if field.type == Field.TYPE_BYTES:
        return random.randbytes(random.choice([0, 3, 200]))
    if kind == Field.CPPTYPE_STRING:
        return random.choice(['', 'a', ' b.c ', '温度', '\ufeff"\n'])
    if kind in (Field.CPPTYPE_FLOAT, Field.CPPTYPE_DOUBLE):
        return random.choice([0.0, math.nan, -math.inf, random.uniform(-1e9, 1e9)])
    bits = 64 if kind in WIDE else 32
    least = -(2 ** (bits - 1)) if kind in (Field.CPPTYPE_INT32, Field.CPPTYPE_INT64) else 0
    return random.choice([0, 1, least, least + 2**bits - 1, least + random.getrandbits(bits)])


def is_map(field):
    return field.message_type and field.message_type.GetOptions().map_entry


def fill(message, depth):
    message.SetInParent()
    extensions = pool.FindAllExtensions(message.DESCRIPTOR)
    for field in extensions:
        message.Extensions[field] = scalar(field)
    for field in message.DESCRIPTOR.fields:
        if depth > 4 or random.random() < 0.4:
            continue
        held = getattr(message, field.name)
        for _ in range(random.randint(1, 3) if field.label == Field.LABEL_REPEATED else 1):
            if is_map(field):
                key, value = field.message_type.fields
                if value.message_type:
                    fill(held[scalar(key)], depth + 1)
                else:
                    held[scalar(key)] = scalar(value)
            elif field.message_type:
                fill(held.add() if field.label == Field.LABEL_REPEATED else held, depth + 1)
            elif field.label == Field.LABEL_REPEATED:
                held.append(scalar(field))
            else:
                setattr(message, field.name, scalar(field))


def plain(field, value):
    if field.message_type:
        return fields_of(value)
    if field.enum_type:
        return next(one.name for one in field.enum_type.values if one.number == value)
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    if isinstance(value, bytes):
        return value.hex()
    return str(value) if field.cpp_type in WIDE else value


def fields_of(message):
    fields = {}
    for field, held in message.ListFields():
        if is_map(field):
            fields[field.name] = {key: plain(field.message_type.fields[1], held[key]) for key in held}
        elif field.label == Field.LABEL_REPEATED:
            fields[field.name] = [plain(field, value) for value in held]
        else:
            fields[field.name] = plain(field, held)
    return fields


path, name, seed, count = sys.argv[1:]
random.seed(seed)
pool = descriptor_pool.DescriptorPool()
with open(path, 'rb') as file:
    files = descriptor_pb2.FileDescriptorSet.FromString(file.read()).file
for one in files:
    pool.Add(one)
Message = message_factory.MessageFactory(pool).GetMessages([one.name for one in files])[name]

for _ in range(int(count)):
    # Two messages in a row are one, merged.
    parts = [Message() for _ in range(random.randint(1, 2))]
    for part in parts:
        fill(part, 0)
    data = b''.join(part.SerializeToString() for part in parts)
    print(json.dumps([data.hex(), fields_of(Message.FromString(data))]))
