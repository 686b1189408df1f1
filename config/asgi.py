from config import wsgi
from products.web.gateway.application import Gateway

application = Gateway(wsgi.application)
