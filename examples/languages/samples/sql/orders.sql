select region, sum(price * quantity) as revenue
from orders
where status = 'paid' and not cancelled
group by region
order by revenue desc;

select id,
  case
    when weight < 2 then 'letter'
    when weight < 20 then 'parcel'
    else 'freight'
  end as kind
from orders
left join parcels on parcels.order_id = orders.id
where shipped is not null;

update stock set quantity = quantity - 1 where sku = 'K-204';
insert into log (kind, note) values ('sale', upper('k-204') || ' sold');
select distinct customer from orders where (price - discount) / price < 0.5;
