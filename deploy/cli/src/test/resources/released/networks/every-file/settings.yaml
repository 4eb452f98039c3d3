currency: EUR
time_zone: Europe/Berlin
start_date: 2026-03-16
day_profile: [0.05, 0.35, 0.4, 0.2]
week_profile: [1.1, 1.1, 1.1, 1.1, 1.2, 0.8, 0.6]
working_days: [mon, tue, wed, thu, fri]
stockout_allowance: 0.25
max_interval_days: 14
service_minutes: 12
reload_minutes: 20
speed_kmh: 35
detour_factor: 1.25
holding_rate_per_day: 0.001
operating_rate: 0.08
warehouse_cost_per_unit: 0.01
machine_cost_per_day: 0.5
dispatch_lead_minutes: 45
change_cost: 0.8
change_payback_days: 42
