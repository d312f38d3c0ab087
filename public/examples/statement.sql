select c.id as "number",
       c.name as "name",
       c.contact as "contact",
       c.street as "street",
       c.town as "town",
       c.zip as "zip",
       (select sum(i.amount - nvl(i.paid, 0))
          from invoices i
         where i.customer_id = c.id) as "balance",
       cursor(select i.invoice as "invoice",
                     i.goods as "goods",
                     i.due as "due",
                     i.amount - nvl(i.paid, 0) as "amount"
                from invoices i
               where i.customer_id = c.id
                 and i.amount > nvl(i.paid, 0)
               order by i.due) as "invoices"
  from customers c
 where c.id = :CUSTOMER_ID
