create database allocation;
create database routing;
create database simulation;
