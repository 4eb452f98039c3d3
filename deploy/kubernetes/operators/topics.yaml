# kustomization.yaml gives them their partitions and retention.
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: networks}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: plan-requests}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: visit-options}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: visit-calendars}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: plans}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: days}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: due-machines}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: routes}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: sales}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: stockouts}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: field-reports}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: ledgers}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: search-requests}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: ended-runs}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: held-jobs}}
---
{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, metadata: {name: dead-letters}}
